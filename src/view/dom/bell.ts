import type { TerminalPort } from '../../core/store/port.js';

const DURATION = 150;

function beep(): AudioContext | undefined {
  if (typeof AudioContext === 'undefined') return undefined;
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 880 });
  tone.connect(new GainNode(audio, { gain: 0.08 })).connect(audio.destination);
  tone.start();
  return audio;
}

/** Rings the bell on an element: `data-bell` for a moment, or a short tone. Returns a function that stops. */
export function watchBell(port: TerminalPort, element: HTMLElement): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let audio: AudioContext | undefined;
  const quiet = () => {
    clearTimeout(timer);
    element.removeAttribute('data-bell');
    audio?.close();
    timer = audio = undefined;
  };
  const unsubscribe = port.store.subscribe((state, before) => {
    // Ignore a bell while the previous bell is still ringing.
    if (state.bells === before.bells || timer) return;
    if (port.options.bell === 'visual') element.setAttribute('data-bell', '');
    else if (port.options.bell === 'audible') audio = beep();
    else return;
    timer = setTimeout(quiet, DURATION);
  });
  return () => {
    unsubscribe();
    quiet();
  };
}
