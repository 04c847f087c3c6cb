// For the view, which loads `renderSvg` only to export. It is no part of the API.
export { mountSvg } from './live/mount.js';
