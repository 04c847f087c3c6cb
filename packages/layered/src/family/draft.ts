import type { Graph } from '@espalier/core/toolkit';
import type { Chart } from './chart.js';
import { measureHouseholds, type Measures } from './measure.js';
import type { FamilySettings } from './options.js';

/** A chart on its way through the phases. Ordering mirrors its households, and placement widens them. */
export class Draft {
  readonly people: Graph;
  readonly chart: Chart;
  readonly settings: FamilySettings;
  /** By person: where `previous` has it, or NaN. */
  readonly earlierX: Float64Array | undefined;
  measures: Measures;

  constructor(people: Graph, chart: Chart, settings: FamilySettings, earlierX?: Float64Array) {
    this.people = people;
    this.chart = chart;
    this.settings = settings;
    this.earlierX = earlierX;
    this.measures = measureHouseholds(people, chart, settings);
  }

  measureAgain(): void {
    this.measures = measureHouseholds(this.people, this.chart, this.settings);
  }
}
