import { type Terminal, TerminalProvider, TermScreen, useProgram } from 'react-termline';
import 'react-termline/styles.css';

const [WIDTH, HEIGHT] = [17, 14];
const STEPS: Record<string, number> = {
  ArrowUp: -WIDTH,
  ArrowDown: WIDTH,
  ArrowLeft: -1,
  ArrowRight: 1,
  w: -WIDTH,
  s: WIDTH,
  a: -1,
  d: 1,
};
const cells = Array.from({ length: WIDTH * HEIGHT }, (_, cell) => cell);
const isWall = (cell: number) => cell < WIDTH || cell >= WIDTH * (HEIGHT - 1) || (cell + 1) % WIDTH < 2;

/** Plays one game of Snake on the alternate screen. Resolves to the score. */
async function play(terminal: Terminal, firstKey: string): Promise<number> {
  const snake = [5 * WIDTH + 5];
  const over = new AbortController();
  let step = STEPS[firstKey] ?? 1;
  let food = 8 * WIDTH + 11;
  let paused = false;

  const paint = (cell: number, text: string) =>
    terminal.printAt(Math.floor(cell / WIDTH), (cell % WIDTH) * 2, text);
  function lookOf(cell: number) {
    if (isWall(cell)) return '\x1b[100m  ';
    if (snake.includes(cell)) return '\x1b[42m  ';
    return cell === food ? '🍎' : '  ';
  }
  function draw() {
    for (const cell of cells) paint(cell, lookOf(cell));
    terminal.setStatus(
      `Score ${snake.length - 1}  \x1b[90m${paused ? 'Paused: p goes on' : 'p pauses, q quits'}`,
    );
  }
  function advance() {
    if (paused) return;
    const head = snake[0]! + step;
    if (isWall(head) || snake.includes(head)) return over.abort();
    snake.unshift(head);
    if (head === food) {
      const free = cells.filter((cell) => !isWall(cell) && !snake.includes(cell));
      food = free[Math.floor(Math.random() * free.length)] ?? 0;
    } else snake.pop();
    draw();
  }

  terminal.print('\x1b[?1049h\x1b[?25l');
  const timer = setInterval(advance, 180);
  try {
    for (let key = ''; key !== 'Ctrl-c'; key = await terminal.getc({ signal: over.signal })) {
      if (key.length === 1) key = key.toLowerCase();
      if (key === 'q') break;
      const turn = STEPS[key];
      if (turn && snake[0]! + turn !== snake[1]) step = turn;
      if (key === 'p') paused = !paused;
      draw();
    }
  } catch (error) {
    if (!over.signal.aborted) throw error;
  } finally {
    clearInterval(timer);
    terminal.setStatus();
    terminal.print('\x1b[?25h\x1b[?1049l');
  }
  return snake.length - 1;
}

function Snake() {
  useProgram(async (terminal) => {
    for (;;) {
      terminal.println('Press an arrow key to play Snake.');
      terminal.println(`You scored ${await play(terminal, await terminal.getc())}.\n`);
    }
  });
  return <TermScreen cols={WIDTH * 2} rows={HEIGHT} />;
}

export default function Game() {
  return (
    <TerminalProvider>
      <Snake />
    </TerminalProvider>
  );
}
