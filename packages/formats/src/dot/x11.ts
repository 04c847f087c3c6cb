/**
 * The X Window System's colours, but for the shades that `colors.ts` works out from these. After a
 * name, "=" says that its shade 1 is the same colour, and "+" that it is the next in `X11_COLORS`.
 */
export const X11_NAMES = `
aliceblue antiquewhite+ aqua aquamarine= azure= beige bisque= black blanchedalmond blue= blueviolet
brown+ burlywood+ cadetblue+ chartreuse= chocolate+ coral+ cornflowerblue cornsilk= crimson cyan=
darkblue darkcyan darkgoldenrod+ darkgray darkgreen darkkhaki darkmagenta darkolivegreen+
darkorange+ darkorchid+ darkred darksalmon darkseagreen+ darkslateblue darkslategray+ darkturquoise
darkviolet deeppink= deepskyblue= dimgray dodgerblue= firebrick+ floralwhite forestgreen fuchsia
gainsboro ghostwhite gold= goldenrod+ gray green= greenyellow honeydew= hotpink+ indianred+ indigo
ivory= khaki+ lavender lavenderblush= lawngreen lemonchiffon= lightblue+ lightcoral lightcyan=
lightgoldenrod+ lightgoldenrodyellow lightgray lightgreen lightpink+ lightsalmon= lightseagreen
lightskyblue+ lightslateblue lightslategray lightsteelblue+ lightyellow= lime limegreen linen
magenta= maroon+ mediumaquamarine mediumblue mediumorchid+ mediumpurple+ mediumseagreen
mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose=
moccasin navajowhite= navy navyblue oldlace olive olivedrab+ orange= orangered= orchid+
palegoldenrod palegreen+ paleturquoise+ palevioletred+ papayawhip peachpuff= peru pink+ plum+
powderblue purple+ rebeccapurple red= rosybrown+ royalblue+ saddlebrown salmon+ sandybrown seagreen+
seashell= sienna+ silver skyblue+ slateblue+ slategray+ snow= springgreen= steelblue+ tan+ teal
thistle+ tomato= turquoise+ violet violetred+ webgray webgreen webmaroon webpurple wheat+ white
whitesmoke yellow= yellowgreen`;

/** In base 64, four digits each. */
export const X11_COLORS = `
8Pj/+uvX/+/bAP//f//U8P//9fXc/+TEAAAA/+vNAAD/iivipSoq/0BA3riH/9ObX56gmPX/f/8A0mke/38k/39Q/3JWZJXt//jc
3BQ8AP//AACLAIuLuIYL/7kPqampAGQAvbdriwCLVWsvyv9w/4wA/38AmTLMvz7/iwAA6ZZ6j7yPwf/BSD2LL09Pl///AM7RlADT
/xSTAL//aWlpHpD/siIi/zAw//rwIosi/wD/3Nzc+Pj//9cA2qUg/8Elvr6+AP8Arf8v8P/w/2m0/260zVxc/2pqSwCC///w8OaM
//aP5ub6//D1fPwA//rNrdjmv+//8ICA4P//7t2C/+yL+vrS09PTkO6Q/7bB/665/6B6ILKqh876sOL/hHD/d4iZsMTeyuH////g
AP8AMs0y+vDm/wD/sDBg/zSzZs2qAADNulXT4Gb/k3Dbq4L/PLNxe2juAPqaSNHMxxWFGRlw9f/6/+Th/+S1/96tAACAAACA/fXm
gIAAa44jwP8+/6UA/0UA2nDW/4P67uiqmPuYmv+ar+7uu///23CT/4Kr/+/V/9q5zYU//8DL/7XF3aDd/7v/sODmoCDwmzD/ZjOZ
/wAAvI+P/8HBQWnhSHb/i0UT+oBy/4xp9KRgLotXVP+f//XuoFIt/4JHwMDAh87rh87/alrNg2//cICQxuL///r6AP9/RoK0Y7j/
0rSM/6VPAICA2L/Y/+H//2NHQODQAPX/7oLu0CCQ/z6WgICAAIAAgAAAgACA9d6z/+e6////9fX1//8Ams0y`;
