// VitePress calls `load` as it builds, and gives the page what that returns as `data`.
import { catalogue, type Catalogue } from './catalogue.js';

export declare const data: Catalogue;
export default { load: catalogue };
