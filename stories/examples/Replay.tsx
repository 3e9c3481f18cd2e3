import { type CSSProperties, useEffect, useMemo, useRef, useState } from 'react';
import { createTerminal, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const SAMPLE = String.raw`{"version": 3, "term": {"cols": 60, "rows": 8}}
[0, "o", "$ "]
[0.6, "o", "make"]
[0.5, "o", "\r\nCompiling \u001b[36m██░░░░\u001b[m 1 of 3"]
[0.9, "o", "\rCompiling \u001b[36m████░░\u001b[m 2 of 3"]
[0.9, "o", "\rCompiling \u001b[36m██████\u001b[m 3 of 3"]
[0.6, "o", "\r\n\u001b[32mBuilt\u001b[m out/app with no errors and no warnings, in 2.4 seconds\r\n$ "]`;

/** Reads an asciicast file of version 2 or 3. Each event gets its time in seconds from the start. */
function parseCast(file: string) {
  const lines = file.split('\n').filter((line) => line.trim() && !line.startsWith('#'));
  const [header, ...rest] = lines.map((line) => JSON.parse(line));
  if (![2, 3].includes(header?.version)) throw new Error('This is not an asciicast file of version 2 or 3.');
  let [time, previous] = [0, 0];
  const events = rest.map(([stamp, kind, data]: [number, string, string]) => {
    // Version 2 counts from the start, and version 3 from the event before.
    time += Math.min(header.version === 2 ? stamp - previous : stamp, header.idle_time_limit ?? Infinity);
    previous = stamp;
    return { time, kind, data };
  });
  const { cols = header.width, rows = header.height } = header.term ?? {};
  return {
    start: { cols, rows } as { cols: number; rows: number },
    events,
    duration: Math.ceil(time * 10) / 10,
  };
}

/** To show another file, give this component another `key`. */
export default function Replay({ file = SAMPLE }: { file?: string }) {
  const { start, events, duration } = useMemo(() => parseCast(file), [file]);
  const [terminal] = useState(() => createTerminal({ ...start, convertEol: false, scrollback: 0 }));
  const [size, setSize] = useState(start);
  const [time, setTime] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  /** How many events the terminal has got. */
  const played = useRef(0);

  useEffect(() => {
    function resize(next: typeof start) {
      terminal.resize(next.cols, next.rows);
      setSize(next);
    }
    // A terminal cannot go backwards, so seeking back resets it and starts again.
    if ((events[played.current - 1]?.time ?? 0) > time) {
      terminal.print('\x1bc');
      resize(start);
      played.current = 0;
    }
    for (let event = events[played.current]; event && event.time <= time; event = events[++played.current]) {
      if (event.kind === 'o') terminal.print(event.data);
      if (event.kind !== 'r') continue;
      const [cols, rows] = event.data.split('x').map(Number);
      resize({ cols: cols!, rows: rows! });
    }
    if (time >= duration) setPlaying(false);
  }, [terminal, start, events, duration, time]);

  useEffect(() => {
    if (!isPlaying) return;
    let last = performance.now();
    const timer = setInterval(() => {
      const elapsed = (performance.now() - last) / 1000;
      last += elapsed * 1000;
      setTime((before) => Math.min(before + elapsed, duration));
    }, 30);
    return () => clearInterval(timer);
  }, [isPlaying, duration]);

  function toggle() {
    if (time >= duration) setTime(0);
    setPlaying(!isPlaying);
  }

  // A letter is about 0.6 of the font size wide, and the padding, frame and scrollbar take up to 40 pixels.
  const fitting = {
    '--termline-font-size': `min(14px, (100cqw - 40px) / ${size.cols * 0.62})`,
  } as CSSProperties;
  return (
    <div style={{ containerType: 'inline-size' }}>
      {/* The controls come first, so that they stay in place when the recording changes its size. */}
      <p style={{ display: 'flex', gap: 8, maxWidth: 540 }}>
        <button type="button" onClick={toggle} style={{ minWidth: 64 }}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <input
          type="range"
          aria-label="Seconds played"
          max={duration}
          step={0.1}
          value={time}
          onChange={(event) => setTime(event.target.valueAsNumber)}
          style={{ flex: 1 }}
        />
      </p>
      <TermScreen
        terminal={terminal}
        {...size}
        style={fitting}
        readOnly
        showCursor
        announce={false}
        aria-label="Replay"
      />
    </div>
  );
}
