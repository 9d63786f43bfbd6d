import { formatRatio, type Group, meanQueryRatio, ratios } from './report';
import { TASKS } from './workload';

const PANEL_WIDTH = 430;
const LABEL_WIDTH = 130;
const ROW_HEIGHT = 22;
const TOP = 62;
/** The width of a bar that equals the peer's time. Bars are cut off at twice that. */
const PARITY = 120;

/** A panel for each API: our time per task, as a share of the newest Lucene that has that API. */
export function chart(groups: Group[], caption: string): string | null {
  const panels = groups.flatMap(({ ours, peers }) => {
    const peer = peers.find(({ engine }) => engine.sameHits);
    if (!ours || !peer || !meanQueryRatio(ours, peer)) return [];
    const bars = ratios(ours, peer).map(([task, ratio]): [string, number] => [TASKS[task], ratio]);
    bars.unshift(['mean of queries', meanQueryRatio(ours, peer)]);
    bars.push(['indexing', ours.figures.indexSeconds! / peer.figures.indexSeconds!]);
    return [{ title: `${ours.engine.title} against ${peer.engine.title}`, bars }];
  });
  if (panels.length === 0) return null;
  const [width, height] = [
    panels.length * PANEL_WIDTH,
    TOP + Math.max(...panels.map(({ bars }) => bars.length)) * ROW_HEIGHT + 34,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...panels.map(({ title, bars }, i) => `<g transform="translate(${i * PANEL_WIDTH})">\n${panel(title, bars)}\n</g>`),
    `<text x="12" y="${height - 12}" fill="#555">${caption}</text>`,
    '</svg>\n',
  ].join('\n');
}

function panel(title: string, bars: [string, number][]): string {
  const parity = LABEL_WIDTH + PARITY;
  const rows = bars.map(([label, ratio], row) => {
    const [y, length] = [TOP + row * ROW_HEIGHT, Math.max(1, Math.round(Math.min(ratio, 2) * PARITY))];
    const weight = row === 0 ? ' font-weight="bold"' : '';
    return (
      `<text x="${LABEL_WIDTH - 8}" y="${y + 12}" text-anchor="end"${weight}>${label}</text>` +
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${length}" height="15" fill="${ratio <= 1 ? '#2b7bba' : '#d9822b'}"/>` +
      `<text x="${LABEL_WIDTH + Math.max(length, PARITY) + 6}" y="${y + 12}"${weight}>${formatRatio(ratio)}</text>`
    );
  });
  return [
    `<text x="12" y="24" font-size="14" font-weight="bold">${title}</text>`,
    `<text x="${parity}" y="${TOP - 12}" text-anchor="middle" fill="#555">Lucene's time</text>`,
    ...rows,
    `<path d="M${parity} ${TOP - 6}v${bars.length * ROW_HEIGHT + 4}" stroke="#555" stroke-dasharray="3"/>`,
  ].join('\n');
}
