import type { ReactNode } from 'react';

interface Props {
  columns: readonly string[];
  rows: (string | number)[][];
  /** How many columns hold words. The others hold figures. */
  worded?: number;
}

export function DataTable({ columns, rows, worded = 1 }: Props): ReactNode {
  const classOf = (index: number): string | undefined => (index < worded ? undefined : 'figure');
  return (
    <table className="data-table">
      <thead>
        <tr>
          {columns.map((title, index) => (
            <th key={title} className={classOf(index)}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr key={cells.join('\n')}>
            {columns.map((title, index) => (
              <td key={title} className={classOf(index)}>
                {cells[index]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
