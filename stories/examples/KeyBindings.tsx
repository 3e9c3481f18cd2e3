import { useState } from 'react';
import { defaultKeymap, type Keymap, TermScreen } from 'react-termline';

const keys = Object.keys(defaultKeymap);
const commands = [...new Set(Object.values(defaultKeymap))];

export default function KeyBindings() {
  const [last, setLast] = useState<string>();
  // Each handler takes note and then declines, so that the default binding still runs.
  const [keymap] = useState<Keymap>(() => {
    const note = (_: unknown, key: string) => {
      setLast(defaultKeymap[key]);
      return false;
    };
    return Object.fromEntries(keys.map((key) => [key, note]));
  });
  return (
    <div className="stack">
      <div style={{ position: 'sticky', top: 8 }}>
        <TermScreen rows={4} keymap={keymap} greeting="Try any key below." />
      </div>
      <div role="status">
        Last command: <code>{last ?? 'none yet'}</code>
      </div>
      <table className="keys">
        <thead>
          <tr>
            <th>Command</th>
            <th>Keys</th>
          </tr>
        </thead>
        <tbody>
          {commands.map((command) => (
            <tr key={command} aria-current={command === last}>
              <td>
                <code>{command}</code>
              </td>
              <td>
                {keys
                  .filter((key) => defaultKeymap[key] === command)
                  .map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
