import { percentile } from './load.js';

/** Collects rounds of figures by name, and gives their medians. */
export class Figures {
  #rounds = new Map();

  add(name, figures) {
    this.#rounds.set(name, [...(this.#rounds.get(name) ?? []), figures]);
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

export const perSecond = (rate) => `${Math.round(rate).toLocaleString('en')}/s`;

export const verdict = (target, met) => `${target}: ${met ? 'met' : 'missed'}`;

export function printTable(titles, rows) {
  console.log(
    `\n${[titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
  );
}
