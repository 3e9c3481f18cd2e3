import { useState } from 'react';
import { defaultKeymap, type Keymap, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const keys = Object.keys(defaultKeymap);
const commands = [...new Set(Object.values(defaultKeymap))];

const KEY = {
  display: 'inline-block',
  margin: 2,
  padding: '0 6px',
  border: '1px solid #8888',
  borderRadius: 4,
};

export default function KeyBindings() {
  const [last, setLast] = useState<string>();
  // Each handler records its command and then returns false, so that the default binding still runs.
  const [keymap] = useState<Keymap>(() => {
    const note = (_: unknown, key: string) => {
      setLast(defaultKeymap[key]);
      return false;
    };
    return Object.fromEntries(keys.map((key) => [key, note]));
  });
  return (
    <div style={{ display: 'flex', flexDirection: 'column', gap: 12 }}>
      <div style={{ position: 'sticky', top: 8 }}>
        <TermScreen rows={4} keymap={keymap} greeting="Try any key below." />
      </div>
      <div role="status">
        Last command: <code>{last ?? 'none yet'}</code>
      </div>
      <table style={{ textAlign: 'left', fontSize: 13 }}>
        <thead>
          <tr>
            <th>Command</th>
            <th>Keys</th>
          </tr>
        </thead>
        <tbody>
          {commands.map((command) => (
            <tr
              key={command}
              aria-current={command === last}
              style={{ background: command === last ? '#e0b03d33' : 'none' }}
            >
              <td>
                <code>{command}</code>
              </td>
              <td>
                {keys
                  .filter((key) => defaultKeymap[key] === command)
                  .map((key) => (
                    <kbd key={key} style={KEY}>
                      {key}
                    </kbd>
                  ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
