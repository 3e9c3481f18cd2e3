import { useState } from 'react';
import { TermScreen } from 'react-termline';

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
            height: `${(100 * value) / Math.max(...values)}%`,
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
        const values = line.match(/[\d.]+/g)?.map(Number) ?? [];
        terminal.println(`Chart of ${values.length} values:`);
        terminal.printNode(<Chart values={values} />, { rows: 6, text: values.join(', ') });
      }}
    />
  );
}
