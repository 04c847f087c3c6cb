// For the view, which loads it on demand. It is no part of the API.
export { CONTENT } from '../parts.js';
