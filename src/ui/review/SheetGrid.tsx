import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Review, View } from '../../import/review';
import { isRead, type FullRecipe } from '../../model/recipe';
import { withoutOverrides } from '../../model/words';
import { look } from '../../store/upload/reviewing';
import { ColumnDetails, hasDetails } from './ColumnDetails';
import { Mark, markedAs, type Marks } from './Mark';
import { roleGroups, RoleSelect } from './RoleSelect';
import { RowControl, rowUse } from './RowControl';

interface Props {
  readonly review: Review;
  readonly recipe: FullRecipe;
  readonly view: View;
  readonly marks: Marks;
}

/** The sheet in view, as the file has it, with a role over each column and a box beside each row. */
export function SheetGrid({ review: { preview, projectIds }, recipe, view, marks }: Props): ReactNode {
  const { sheet, columns, rows } = preview;
  const own = recipe.sheets[sheet];
  const isUsed = own.holds !== 'nothing';
  const [across, down] = own.turned ? ['Row', 'Column'] : ['Column', 'Row'];
  const groups = roleGroups(recipe, sheet, projectIds);
  const [opened, open] = useState<number>();
  const detailed = columns.find(({ index }) => index === opened && hasDetails(own.columns[index]));
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Sideways only: the page stays where the user is.
    const [frame, cell] = [
      scroller.current,
      scroller.current?.querySelector<HTMLElement>('td.marked, thead .marked'),
    ];
    // The rows' numbers stay over the left of the frame.
    const covered = frame?.querySelector('th')?.offsetWidth ?? 0;
    if (frame && cell && cell.offsetLeft + cell.offsetWidth > frame.clientWidth)
      frame.scrollLeft = cell.offsetLeft - (covered + frame.clientWidth - cell.offsetWidth) / 2;
  }, []);
  return (
    <>
      {detailed && (
        <ColumnDetails
          sheet={sheet}
          index={detailed.index}
          column={own.columns[detailed.index]}
          name={`${across} ${detailed.name}`}
          recipe={own}
        />
      )}
      <div
        ref={scroller}
        className="scroller sheet-grid"
        role="group"
        aria-label="Cells of the sheet"
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              <th scope="col">{down}</th>
              {columns.map(({ index, name }) => {
                const [column, mark] = [own.columns[index], marks.at({ sheet, column: index })];
                return (
                  <th key={index} scope="col" className={`text ${markedAs(mark)}`}>
                    <div className="column-head">
                      <Mark mark={mark} />
                      <strong>{name}</strong>
                      <span className="clipped" title={column.heading}>
                        {withoutOverrides(column.heading)}
                      </span>
                      {isUsed && hasDetails(column) && (
                        <button
                          aria-label={`More about ${across.toLowerCase()} ${name}`}
                          title="More about this column"
                          aria-expanded={opened === index}
                          onClick={() => open(opened === index ? undefined : index)}
                        >
                          ⋯
                        </button>
                      )}
                    </div>
                    {isUsed && (
                      <RoleSelect label={`${across} ${name} holds`} {...{ sheet, index, column, groups }} />
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ number, name, cells, followsGap }) => {
              const isHeader = number <= own.headerRow && number > own.headerRow - own.headerRows;
              const isSkipped = isUsed && !isHeader && !isRead(rowUse(own, number));
              const [rowMark, why] = [marks.at({ sheet, row: number }), own.rows[number]?.why];
              return (
                <Fragment key={number}>
                  {followsGap && (
                    <tr className="gap">
                      <td colSpan={columns.length + 1}>
                        <button className="link" onClick={() => look({ rows: view.rows * 4 })}>
                          Show more rows
                        </button>
                      </td>
                    </tr>
                  )}
                  <tr className={isHeader ? 'header-row' : isSkipped ? 'skipped' : undefined}>
                    <th scope="row" className={markedAs(rowMark)}>
                      <div className="row-head" title={why && `Taken for ${why}`}>
                        <span>{name}</span>
                        {isHeader
                          ? 'Header'
                          : isUsed && (
                              <RowControl
                                sheet={sheet}
                                recipe={own}
                                number={number}
                                label={`${down.toLowerCase()} ${name}`}
                              />
                            )}
                        <Mark mark={rowMark} />
                      </div>
                    </th>
                    {columns.map(({ index }, k) => {
                      const mark = marks.at({ sheet, row: number, column: index });
                      return (
                        <td
                          key={index}
                          className={`text clipped ${markedAs(mark)} ${own.columns[index].role === 'ignore' ? 'muted' : ''}`}
                        >
                          <Mark mark={mark} /> {withoutOverrides(cells[k]) || (mark && <em>empty</em>)}
                        </td>
                      );
                    })}
                  </tr>
                </Fragment>
              );
            })}
          </tbody>
        </table>
      </div>
      {preview.hasMoreColumns && (
        <button className="link small" onClick={() => look({ columns: view.columns * 3 })}>
          Show more columns
        </button>
      )}
    </>
  );
}
