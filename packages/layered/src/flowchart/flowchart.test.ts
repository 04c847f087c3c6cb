import { layoutAsync } from '@espalier/core';
import { checkDrawing, findFaults, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { edgesOf, flowchartOf } from '../draw.fixture.js';
import { flowchart, layered } from '../index.js';

/** Lays out with sharp corners, and throws unless the drawing passes every check. */
function draw(input, options = {}) {
  if (typeof input === 'string') input = flowchartOf(input);
  const result = flowchart(input, { cornerRadius: 0, ...options });
  const drawing = result.toJSON();
  checkDrawing(drawing, {
    input,
    clear: true,
    unmerged: true,
    labels: true,
    labelsClear: true,
    groupsRespected: true,
    orthogonal: true,
  });
  const edge = (from, to) =>
    drawing.edges.find(({ source, target }) => source === from && target === to);
  const along = (axis) => (ids) =>
    ids.split(' ').map((id) => Math.round(result.position(id)[axis]));
  return { result, drawing, edge, box: (id) => result.box(id), xs: along('x'), ys: along('y') };
}

const expectInLine = (places) => expect(new Set(places).size).toBe(1);
const bendsOf = ({ points }) => points.length - 2;

const GARDEN =
  'start>frost? frost?>cover:yes frost?>dry?:no dry?>water:yes dry?>weeds?:no weeds?>hoe:yes weeds?>ripe?:no ripe?>pick:yes ripe?>rest:no';
const REVIEW =
  'start>write write>test test>pass? pass?>test:no pass?>read:yes read>good? good?>write:no good?>end:yes';
const GUARDS = 'start>a? a?>fail:no a?>b?:yes b?>fail:no b?>c?:yes c?>fail:no c?>work:yes work>end';

describe('the main line', () => {
  it('runs through the decisions, and on by the answer that does so elsewhere', () => {
    expectInLine(draw(GARDEN).xs('start frost? dry? weeds? ripe? rest'));
  });

  it.each(['right', 'left'])('is level when the flow goes %s', (direction) => {
    expectInLine(draw(GARDEN, { direction }).ys('start frost? dry? weeds? ripe? rest'));
  });

  it('leads to the end, and not into a loop, however long', () => {
    const { xs } = draw('start>more? more?>a:yes a>b b>c c>d d>e e>f f>more? more?>end:no');
    expectInLine(xs('start more? end'));
    expectInLine(xs('a b c d e f'));
  });

  it('leads through the middle of a fork', () => {
    const { xs } = draw('s>a s>b s>c s>d s>e a>t b>t c>t d>t e>t');
    expectInLine(xs('s c t'));
    expect(xs('a b c d e')).toEqual(xs('a b c d e').sort((a, b) => a - b));
  });

  it('follows the heavier edge', () => {
    const input = flowchartOf('s>q? q?>a q?>b a>c c>d');
    input.edges[2].weight = 3;
    expectInLine(draw(input).xs('s q? b'));
  });

  it('stays straight where an edge has to cross it', () => {
    const text = 's>a? a?>b? b?>c? c?>d? d?>e? e?>f f>g a?>d? b?>e? c?>f';
    for (const fields of [{}, { G: {}, s: { parent: 'G' } }]) {
      const { xs, result } = draw(flowchartOf(text, fields));
      expectInLine(xs('s a? b? c? d? e? f g'));
      expect(result.info.crossings).toBe(1);
    }
  });
});

describe('mainPath', () => {
  it('takes the line through its nodes, by id or as objects', () => {
    const input = flowchartOf(GARDEN);
    const water = input.nodes.find(({ id }) => id === 'water');
    for (const mainPath of [
      ['start', 'frost?', 'dry?', 'water'],
      ['start', water],
    ]) {
      const { xs } = draw(input, { mainPath });
      expectInLine(xs('start frost? dry? water'));
      expect(xs('weeds?')).not.toEqual(xs('start'));
    }
  });

  it('tells where a cycle starts', () => {
    const { xs, ys } = draw('a>b b>c c>a', { mainPath: ['b', 'c', 'a'] });
    expectInLine(xs('a b c'));
    expect(ys('b c a')).toEqual(ys('b c a').sort((a, b) => a - b));
  });

  it.each([
    ['start', /mainPath is "start"; give an array/],
    [['start', 'snow'], /"snow", which is not a node/],
    [['dry?', 'start'], /no way from node "dry\?" to node "start"/],
    [['start', 'dry?', 'start'], /node "start" twice/],
  ])('refuses %j', (mainPath, message) => {
    expect(() => flowchart(flowchartOf(GARDEN), { mainPath })).toThrow(message);
  });
});

describe('a short branch', () => {
  it('that ends stands beside its decision, in one column on the right', () => {
    const { xs, ys, edge } = draw(GARDEN);
    expect(ys('cover water hoe pick')).toEqual(ys('frost? dry? weeds? ripe?'));
    expectInLine(xs('cover water hoe pick'));
    expect(xs('cover')[0]).toBeGreaterThan(xs('start')[0]);
    expect(bendsOf(edge('dry?', 'water'))).toBe(0);
  });

  it('that rejoins at once does too, and comes back with one bend', () => {
    const { xs, ys, edge } = draw('s>ok? ok?>mend:no mend>end ok?>end:yes');
    expectInLine(xs('s ok? end'));
    expect(ys('mend')).toEqual(ys('ok?'));
    expect(bendsOf(edge('mend', 'end'))).toBe(1);
  });

  it('stands beside a decision that is off the main line too', () => {
    const { xs, ys } = draw('s>w? w?>end w?>a a>q? q?>swap swap>next q?>next next>w?');
    expectInLine(xs('a q? next'));
    expect(ys('swap')).toEqual(ys('q?'));
  });

  it('is still beside its decision when an earlier branch ends in that layer', () => {
    const { ys } = draw('s>a? a?>p p>q a?>b? b?>r r>t b?>c? c?>u c?>v v>w');
    expect(ys('p r u')).toEqual(ys('a? b? c?'));
  });

  it('that tries again returns above its decision', () => {
    const { ys, edge, box } = draw('s>up? up?>wait:no wait>up? up?>end:yes');
    expect(ys('wait')).toEqual(ys('up?'));
    expect(edge('wait', 'up?').points.at(-1)).toEqual({ x: box('up?').x, y: box('up?').y - 22 });
    expect(bendsOf(edge('wait', 'up?'))).toBe(2);
  });

  it('that tries again keeps off the way down from the step above', () => {
    const { edge } = draw('s>a? a?>p p>b? a?>b? b?>q q>b? b?>end');
    expect(edge('q', 'b?').points[1].y - edge('p', 'b?').points[1].y).toBeGreaterThan(15);
  });

  it('takes the side that is given for all, or for it', () => {
    const sides = (side) => {
      const { xs } = draw(GARDEN, { side });
      expectInLine(xs('start frost? dry? weeds? ripe?'));
      return xs('cover water hoe').map((x) => Math.sign(x - xs('start')[0]));
    };
    expect(sides('left')).toEqual([-1, -1, -1]);
    expect(sides(() => 'top')).toEqual([-1, -1, -1]);
    expect(sides(({ target }) => (target === 'water' ? 'left' : undefined))).toEqual([1, -1, 1]);
  });

  it('is any exit that has a side, if another has none', () => {
    const { xs } = draw(GARDEN, { side: ({ target }) => (target === 'rest' ? 'left' : null) });
    expectInLine(xs('start pick'));
    expect(xs('rest')[0]).toBeLessThan(xs('start')[0]);
  });

  it('refuses a side that is none', () => {
    expect(() => draw(GARDEN, { side: 'up' })).toThrow(/side is "up"/);
    expect(() => draw(GARDEN, { side: () => 1 })).toThrow(/side for edge/);
  });
});

describe('edges', () => {
  it.each(['down', 'right'])('have their answers near the decision, flowing %s', (direction) => {
    for (const text of [GARDEN, REVIEW, GUARDS]) {
      for (const { label, points } of draw(text, { direction }).drawing.edges)
        if (label)
          expect(Math.hypot(label.x - points[0].x, label.y - points[0].y)).toBeLessThan(32);
    }
  });

  it('keep an answer on its own side where the step beside has more exits', () => {
    const side = ({ source, target }) =>
      ({ 'q? step': 'right', 'step b': 'left' })[`${source} ${target}`];
    const { edge, xs } = draw('s>q? q?>a:yes a>b b>c c>d q?>step:no step>e step>b', { side });
    expect(edge('q?', 'step').label.x).toBeGreaterThan(xs('q?')[0]);
    expect(edge('q?', 'step').label.x).toBeLessThan(xs('step')[0]);
  });

  it('loop from a corner of a decision to its top', () => {
    const { edge, box } = draw('s>ready? ready?>ready?:no ready?>go:yes');
    const [{ points }, { x, y, width, height }] = [edge('ready?', 'ready?'), box('ready?')];
    expect([points[0], points.at(-1)]).toEqual([
      { x: x - width / 2, y },
      { x, y: y - height / 2 },
    ]);
  });

  it('leave by different corners where both answers loop back', () => {
    const { edge } = draw(
      's>o? o?>a:yes a>i? i?>c:yes c>d d>i? i?>x?:no x?>a:again x?>o?:done o?>end:no',
    );
    expect(edge('x?', 'a').points[0]).not.toEqual(edge('x?', 'o?').points[0]);
  });

  it('keep an answer near when the other one is long', () => {
    const text = 's>ok? ok?>go:yes go>end ok?>stop:the_address_could_not_be_verified';
    const { label, points } = draw(text, { direction: 'right' }).edge('ok?', 'go');
    expect(label.x - points[0].x).toBeLessThan(32);
  });

  it('return round the outside, nested', () => {
    const { edge, xs, result } = draw(REVIEW);
    const [inner, outer] = [edge('pass?', 'test'), edge('good?', 'write')];
    expect([inner, outer].map(bendsOf)).toEqual([2, 2]);
    expect(outer.points[1].x).toBeLessThan(inner.points[1].x);
    expect(inner.points[1].x).toBeLessThan(xs('start')[0]);
    expect(result.info.crossings).toBe(0);
  });

  it('share a trunk where they lead to one node', () => {
    const { edge, xs } = draw(GUARDS);
    expect(['a?', 'b?'].map((id) => Math.round(edge(id, 'fail').points[1].x))).toEqual(
      xs('fail fail'),
    );
    expect(['a?', 'b?', 'c?'].map((id) => bendsOf(edge(id, 'fail')))).toEqual([1, 1, 0]);
  });

  it('do so from steps that stand in a column, and on their way back', () => {
    const steps = draw('s>a? a?>p a?>b? b?>q b?>c? c?>r c?>t t>u u>end p>end q>end r>end');
    expectInLine(steps.xs('p q r'));
    expectInLine(['p', 'q'].map((id) => steps.edge(id, 'end').points[1].x));
    const loops = draw('s>send send>a? a?>send a?>b? b?>send b?>end');
    expectInLine(['a?', 'b?'].map((id) => loops.edge(id, 'send').points[1].x));
  });

  it('keep apart where two stubs run towards each other', () => {
    const edges = edgesOf('a>b a>c a>d e>b f>b f>g b>c h>d c>g');
    const drawing = flowchart({ edges }, { effort: 'none' }).toJSON();
    expect(findFaults(drawing, { unmerged: true })).toEqual([]);
  });

  it('do not count as crossing where they merge', () => {
    expect(draw('s>a s>b s>c a>q? b>q? c>q? q?>d d>q? q?>end').result.info.crossings).toBe(0);
  });

  it('have rounded corners unless told otherwise', () => {
    const curves = (options) => flowchart(flowchartOf(REVIEW), options).route(3).curve;
    expect([{}, { cornerRadius: 0 }, { routing: 'polyline' }].map(curves)).toEqual([
      'bezier',
      'line',
      'line',
    ]);
  });

  it('bend less than those of layered', () => {
    const input = flowchartOf(GUARDS);
    const theirs = layered(input, { routing: 'orthogonal' }).toJSON();
    expect(measure(draw(input).drawing).bends).toBeLessThan(measure(theirs).bends);
  });
});

describe('lanes', () => {
  const TEAMS = { order: 0, pay: 0, 'stock?': 1, bill: 1, fetch: 2, ship: 2 };
  const input = flowchartOf('order>stock? stock?>fetch:no stock?>bill:yes bill>pay pay>ship');
  const lane = ({ id }) => TEAMS[id];

  it('hold their nodes, each in one column', () => {
    const { result, box, xs } = draw(input, { lane });
    for (const [id, team] of Object.entries(TEAMS)) {
      expect(box(id).x).toBeGreaterThan(result.info.lanes[team].left);
      expect(box(id).x).toBeLessThan(result.info.lanes[team].right);
    }
    for (const ids of ['order pay', 'stock? bill', 'fetch ship']) expectInLine(xs(ids));
  });

  it('are changed with one bend, and by a short branch with none', () => {
    expect(draw(input, { lane }).drawing.edges.map(bendsOf)).toEqual([1, 0, 0, 1, 1]);
  });
});

describe('previous', () => {
  it('keeps the sides and the main line through an edit', () => {
    const side = ({ target }) => (target === 'water' ? 'left' : undefined);
    const previous = draw(GARDEN, { side }).result;
    const { xs } = draw(`${GARDEN} pick>store store>sell`, { previous });
    expectInLine(xs('start ripe? rest'));
    expect(xs('water')[0]).toBeLessThan(xs('start')[0]);
  });

  it('gives way to a new mainPath or side, and is no excuse for a drawing that is no flowchart', () => {
    const previous = draw(GARDEN).result;
    expectInLine(draw(GARDEN, { previous, mainPath: ['ripe?', 'pick'] }).xs('start pick'));
    for (const side of ['left', () => 'left'])
      expect(draw(GARDEN, { previous, side }).xs('hoe rest')).toEqual(
        draw(GARDEN, { side }).xs('hoe rest'),
      );
    const { ys } = draw(GARDEN, {
      previous: layered(flowchartOf(GARDEN), { routing: 'orthogonal' }),
    });
    expect(ys('cover')).toEqual(ys('frost?'));
  });
});

it('wraps a long chart', () => {
  const steps = Array.from(
    { length: 8 },
    (_, at) => `s${at}>q${at}? q${at}?>f${at}:no q${at}?>s${at + 1}:yes`,
  );
  const { width, height } = draw(steps.join(' '), { direction: 'right', wrap: true }).result.bounds;
  expect(width / height).toBeGreaterThan(1.6 / 1.5);
  expect(width / height).toBeLessThan(1.6 * 1.5);
});

it('draws a chart that is too large for its own search, with the main line straight', () => {
  const steps = Array.from(
    { length: 350 },
    (_, at) => `q${at}?>f${at} q${at}?>q${at + 1}? q${at + 1}?>q${at}?`,
  );
  const { xs, ys } = draw(steps.join(' '));
  expectInLine(xs('q0? q100? q349?'));
  expect(ys('f7 f300')).toEqual(ys('q7? q300?'));
});

it('nests the many long edges of a large chart', () => {
  const steps = Array.from(
    { length: 620 },
    (_, at) => `q${at}?>q${at + 1}? q${at}?>f${at} f${at}>${at % 3 ? 'end' : `q${at}?`}`,
  );
  const result = flowchart(flowchartOf(`s>q0? ${steps.join(' ')} q620?>last last>end`));
  const [xs, ys] = ['x', 'y'].map(
    (axis) => (ids) => ids.map((id) => Math.round(result.position(id)[axis])),
  );
  expectInLine(xs(['s', 'q300?', 'end']));
  expect(ys(['f300', 'f301'])).toEqual(ys(['q300?', 'q301?']));
});

it('is the same when it runs in slices', async () => {
  const input = flowchartOf(REVIEW);
  expect((await layoutAsync(flowchart, input)).toJSON()).toEqual(flowchart(input).toJSON());
});

it('refuses the options of layered that it has settled', () => {
  expect(() => flowchart(flowchartOf(GARDEN), { placement: 'packed' })).toThrow(/placement/);
});
