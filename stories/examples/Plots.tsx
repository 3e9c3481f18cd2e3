import { Images, type LineContext, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const CURVES = new Map<string, (x: number) => number>([
  ['sine', Math.sin],
  ['damped', (x) => Math.cos(3 * x) * Math.exp(-x / 5)],
  ['beats', (x) => (Math.sin(5 * x) + Math.sin(6 * x)) / 2],
]);
const NAMES = [...CURVES.keys()];
const [WIDTH, HEIGHT] = [300, 120];

/** Draws a curve at twice its size, so that it is sharp on a dense screen. Returns the PNG file as base64. */
function drawPlot(curve: (x: number) => number): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * WIDTH, height: 2 * HEIGHT });
  const pen = canvas.getContext('2d')!;
  pen.scale(2, 2);
  pen.strokeStyle = '#888';
  pen.strokeRect(0.5, 0.5, WIDTH - 1, HEIGHT - 1);
  for (let x = 0; x <= WIDTH; x++) pen.lineTo(x, HEIGHT / 2 - 0.45 * HEIGHT * curve(x / 24));
  Object.assign(pen, { strokeStyle: '#3b9eff', lineWidth: 2 }).stroke();
  return canvas.toDataURL().split(',')[1]!;
}

function plot(line: string, { terminal }: LineContext) {
  const name = line.trim();
  const curve = CURVES.get(name);
  if (!curve) throw new Error(`Choose one of: ${NAMES.join(', ')}`);
  // This is iTerm2's protocol. The name is what a screen reader says.
  const keys = `inline=1;width=${WIDTH}px;name=${btoa(`A plot of ${name}`)}`;
  terminal.println(`\x1b]1337;File=${keys}:${drawPlot(curve)}\x07`);
  terminal.println(`Plotted ${name}.`);
}

export default function Plots() {
  return (
    <TermScreen rows={14} greeting={`Type ${NAMES.join(' or ')}.`} onLine={plot}>
      <Images />
    </TermScreen>
  );
}
