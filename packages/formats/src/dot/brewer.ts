/*! Colour schemes by Cynthia Brewer, http://colorbrewer.org/. Copyright (c) 2002 Cynthia Brewer,
Mark Harrower, and The Pennsylvania State University. Apache License 2.0. */

/**
 * Families of schemes, each with all its colours in base 64. Before them stands which colours the
 * schemes of 3, 4, 5… take, as hex digits; where nothing does, a scheme takes the first ones.
 */
export const BREWER: readonly (readonly [picks: string, families: string])[] = [
  [
    '012 3456 34527 381527 381596a b081596a b0815967c',
    `ylgn:9/y5rd2OMaNU///MwuaZeMZ5I4RDAGg32fCjQatdAFoy///lAEUp
ylgnbu:7fixf827LH+4///Modq0QbbEIl6oJTSUx+m0HZHADCyE///ZCB1Y
gnbu:4PPbqN21Q6LK8PnouuS8e8zEK4y+CGiszOvFTrPTCFie9/zwCECB
bugn:5fX5mdjJLKJf7fj7suLiZsKkI4tFAG0szOzmQa52AFgk9/z9AEQb
pubugn:7OLwpr3bHJCZ9u/3vcnhZ6nPAoGKAWxZ0NHmNpDAAWRQ//f7AUY2
pubu:7Ofypr3bK4y+8e72vcnhdKnPBXCwBFqN0NHmNpDAA057//f7AjhY
bupu:4Oz0nrzaiFan7fj7s83jjJbGiEGdgQ98v9PmjGuxbgFr9/z9TQBL
purd:5+HvyZTH3Rx38e7217XY32WwzhJWmABD1Lna5ymKkQA/9/T5ZwAf
orrd:/ujI/buE40oz/vDZ/cyK/I1Z1zAfswAA/dSe72VImQAA//fsfwAA
ylorrd:/+2g/rJM8Dsg//+y/sxc/Y084xocvQAm/tl2/E4qsQAm///MgAAm
ylorbr://e8/sRP2V8O///U/tmO/pkpzEwCmTQE/uOR7HAUjC0E///lZiUG
purples:7+31vL3cdWux8vD3y8ninprIalGjVCeP2trrgH26ShSG/Pv9PwB9
blues:3uv3nsrhMYK97/P/vdfna67WIXG1CFGcxtvvQpLGCEWU9/v/CDBr
greens:5fXgodmbMaNU7fjpuuSzdMR2I4tFAG0sx+nAQatdAFoy9/z1AEQb
reds:/uDS/JJy3i0m/uXZ/K6R+2pKyxgdpQ8V/Luh7zssmQAN//XwZwAN`,
  ],
  [
    '012 3456 34527 381527 3815967 a0815967 a0815967b',
    `rdpu:/eDd+p+1xRuK/uvi+7S592ihrgF+egF3/MXA3TSX//fzSQBq
greys:8PDwvb29Y2Nj9/f3zMzMlpaWUlJSJSUl2dnZc3Nz////AAAA`,
  ],
  [
    '012 3456 34527 381527 38159ab c08159ab c08159a7d',
    `oranges:/ubO/a5r5lUN/u3e/b6F/Y082UcBpjYD/dCi8WkT2UgBjC0E//XrfycE`,
  ],
  [
    '012 3456 34156 70892a 708192a 7b4895ca 7b48195ca d7b4895cae d7b48195cae',
    `puor:8aNA9/f3mY7D5mEB/bhjsqvSXjyZs1gG/uC22NrrVCeI4IIUgHOsfzsILQBL
brbg:2LNl9fX1WrSspmEa38J9gM3BAYVxjFEK9ujDx+rlAWZev4EtNZePVDAFADww
prgn:r43D9/f3f797ezKUwqXPptugAIg3diqD59To2fDTG3g3mXCrWq5hQABLAEQb
piyg:6aPJ9/f3oddq0ByL8bbauOGGTawmxRt9/eDv5vXQTZIh3neuf7xBjgFSJ2QZ
rdbu:74pi9/f3Z6nPygAg9KWCksXeBXGwshgr/dvH0eXwIWas1mBNQ5PDZwAfBTBh
rdgy:74pi////mZmZygAg9KWCurq6QEBAshgr/dvH4ODgTU1N1mBNh4eHZwAfGhoa
rdylbu:/I1Z//+/kb/b1xkc/a5hq9npLHu21zAn/uCQ4PP4RXW09G1DdK3RpQAmMTaV
spectral:/I1Z//+/mdWU1xkc/a5hq92kK4O61T5P/uCL5vWYMoi99G1DZsKlngFCXk+i
rdylgn:/I1Z//+/kc9g1xkc/a5hptlqGpZB1zAn/uCL2e+LGphQ9G1DZr1jpQAmAGg3`,
  ],
  [
    '',
    `accent:f8l/vq7U/cCG//+ZOGyw8AJ/v1sXZmZm
dark2:G5532V8CdXCz5ymKZqYe5qsCpnYdZmZm
paired:ps7jH3i0st+KM6As+5qZ4xoc/b9v/38AyrLWaj2a//+ZsVko
pastel1:+7Sus83jzOvF3svk/tmm///M5di9/drs8vLy
pastel2:s+LN/c2sy9Xo9Mrk5vXJ//Ku8eLMzMzM
set1:5BocN364Ta9KmE6j/38A//8zplYo94G/mZmZ
set2:ZsKl/I1ijaDL54rDpthU/9kv5cSUs7Oz
set3:jdPH//+zvrra+4BygLHT/bRis95p/M3l2dnZvIC9zOvF/+1v`,
  ],
];
