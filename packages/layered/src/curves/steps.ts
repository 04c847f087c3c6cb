import type { CurveSteps } from '../steps/curves.js';
import { drawCurves } from './curves.js';

export const curveSteps = (): CurveSteps => ({ drawCurves });
