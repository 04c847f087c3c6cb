import { setUp } from './workspace.js';

setUp({ quiet: false });
