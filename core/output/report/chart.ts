import { html, type Markup } from './markup.ts';

const [STEP, HEIGHT, TOP] = [30, 84, 16];

/** Members by tenths of utilisation; the last bar holds all above 1. */
export function utilisationChart(histogram: readonly number[]): Markup {
  const most = Math.max(1, ...histogram);
  const bars = histogram.map((count, i) => {
    const height = count === 0 ? 0 : Math.max(1, Math.round((HEIGHT * count) / most));
    const [x, y] = [10 + i * STEP, TOP + HEIGHT - height];
    const label = count >= 10_000 ? `${Math.round(count / 1000)}k` : count;
    return html`<rect class="${i === 10 ? 'over' : 'bar'}" x="${x + 1}" y="${y}" width="${STEP - 2}" height="${height}"/>
      ${count > 0 && html`<text x="${x + STEP / 2}" y="${y - 4}" text-anchor="middle">${label}</text>`}
      ${i % 2 === 0 && html`<text x="${x}" y="${TOP + HEIGHT + 14}" text-anchor="middle">${i / 10}</text>`}`;
  });
  const description = `Members by utilisation, in tenths from 0 to 1 and then above: ${histogram.join(', ')}`;
  return html`<svg class="chart" viewBox="0 0 350 120" role="img" aria-label="${description}">
    ${bars}<path class="dimension" d="M10 ${TOP + HEIGHT}h${11 * STEP}"/><text x="${12 + 10.6 * STEP}" y="${TOP + HEIGHT + 14}" text-anchor="middle">over</text>
  </svg>`;
}
