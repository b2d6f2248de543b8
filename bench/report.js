import { percentile } from './load.js';

/** Collects rounds of figures by name, and gives their medians. */
export class Figures {
  #rounds = new Map();

  add(name, figures) {
    this.#rounds.set(name, [...(this.#rounds.get(name) ?? []), figures]);
  }

  /** The cells of a table: the figure, its baseline, their ratio, and what `judge` says of that. */
  cells(name, baseline, { field = 'rate', show = perSecond, judge = () => '' } = {}) {
    const { median, text } = this.ratio(name, baseline, field);
    return [show(this.median(name, field)), show(this.median(baseline, field)), text, judge(median)];
  }

  median(name, field = 'rate') {
    return percentile(
      this.#rounds.get(name).map((round) => round[field]),
      0.5,
    );
  }

  /** Each round against the baseline that was measured beside it, which cancels a machine's drift. */
  ratio(name, baseline, field = 'rate') {
    const ratios = this.#rounds
      .get(name)
      .map((round, at) => round[field] / this.#rounds.get(baseline)[at][field]);
    return {
      median: percentile(ratios, 0.5),
      text: `${percentile(ratios, 0.5).toFixed(2)} (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`,
    };
  }
}

const perSecond = (rate) => `${Math.round(rate).toLocaleString('en')}/s`;
export const inMs = (ms, digits = 1) => `${ms.toFixed(digits)} ms`;
const verdict = (target, met) => `${target}: ${met ? 'met' : 'missed'}`;
export const atLeast = (target, value) => verdict(`≥ ${target}`, value >= target);
export const atMost = (target, value) => verdict(`≤ ${target}`, value <= target);

export function printTable(titles, rows) {
  console.log(
    `\n${[titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
  );
}
