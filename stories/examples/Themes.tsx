import { type CSSProperties, useState } from 'react';
import { TermScreen, type TermScreenProps } from 'react-termline';
import 'react-termline/styles.css';

const amber = {
  '--termline-background': '#1a1205',
  '--termline-foreground': '#ffc857',
  '--termline-accent': '#ffc857',
  '--termline-frame-color': '#6b4d12',
  '--termline-frame-width': '4px',
  '--termline-font-size': '16px',
} as CSSProperties;

const looks: Record<string, TermScreenProps> = {
  dark: { theme: 'dark' },
  light: { theme: 'light', cursorShape: 'bar' },
  system: { theme: 'auto' },
  amber: { style: amber, cursorShape: 'underline', cursorBlink: true },
};

const greeting = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan']
  .map((name, at) => `\x1b[${31 + at}m${name}\x1b[m`)
  .join(' ');

export default function Themes() {
  const [look, setLook] = useState('light');
  return (
    <div style={{ display: 'flex', flexDirection: 'column', gap: 12 }}>
      <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 8 }}>
        {Object.keys(looks).map((name) => (
          <button key={name} type="button" aria-pressed={name === look} onClick={() => setLook(name)}>
            {name}
          </button>
        ))}
      </div>
      <TermScreen rows={8} greeting={greeting} {...looks[look]} />
    </div>
  );
}
