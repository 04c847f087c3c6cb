// The build uses these in place of the commonest of `Math`, since a variable's name can be minified.
const abs = Math.abs;
const max = Math.max;
const min = Math.min;

export { abs as 'Math.abs', max as 'Math.max', min as 'Math.min' };
