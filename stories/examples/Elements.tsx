import { useState } from 'react';
import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

function Chart({ values }: { values: number[] }) {
  const [sorted, setSorted] = useState(false);
  const bars = values.map((value, id) => ({ value, id }));
  if (sorted) bars.sort((a, b) => a.value - b.value);
  return (
    <div style={{ display: 'flex', alignItems: 'end', gap: 6, height: '100%' }}>
      {bars.map(({ value, id }) => (
        <div
          key={id}
          style={{
            width: 22,
            height: `${(100 * value) / (Math.max(...values) || 1)}%`,
            borderRadius: 3,
            background: 'linear-gradient(#d49bff, #7cb3ff)',
          }}
        />
      ))}
      <label>
        <input type="checkbox" checked={sorted} onChange={() => setSorted(!sorted)} /> sort
      </label>
    </div>
  );
}

export default function Elements() {
  return (
    <TermScreen
      rows={14}
      greeting="Enter some numbers."
      onLine={(line, { terminal }) => {
        const values = line.match(/-?\d*\.?\d+/g)?.map(Number) ?? [];
        if (!values.length || values.some((value) => value < 0))
          return terminal.println('Enter numbers from 0 up, such as 3 9 4.');
        terminal.println(`Chart of ${values.length} values:`);
        terminal.printNode(<Chart values={values} />, { rows: 6, text: values.join(', ') });
      }}
    />
  );
}
