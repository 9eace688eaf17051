'use client';

import clsx from 'clsx';
import { Columns2, Rows2 } from 'lucide-react';
import { useState, type ComponentProps, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { StatementResult } from '@/lib/client/result-log';
import { isActive } from '@/lib/client/run-log';
import { count } from '@/lib/client/words';
import type { RunStore } from '@/lib/stores/run';
import { ExpectedPanel } from './ExpectedPanel';
import { ChangelogGrid, LiveGrid } from './Grids';
import { Panel, Placeholder } from './Panel';
import { outcomeOf, RunMessages } from './RunMessages';
import { StatementList } from './StatementList';
import { textOf, TextResult } from './TextResult';

interface Props extends Partial<Pick<ComponentProps<typeof ExpectedPanel>, 'expected' | 'concealed' | 'onWatch'>> {
  store: RunStore;
  onGoTo?: (line: number, column?: number) => void;
}

function tally(kept: number, dropped: number, noun: string): string {
  return dropped > 0
    ? `the last ${count(kept, noun)}; ${dropped.toLocaleString('en-GB')} older dropped`
    : count(kept, noun);
}

function Watermark({ result }: { result: StatementResult | undefined }): ReactElement | null {
  if (!result?.watermark) return null;
  return (
    <span className="truncate text-muted" title="How far event time has come, in UTC">
      Watermark <span className="font-mono text-[11px] text-ink">{result.watermark}</span>
    </span>
  );
}

/** A run's live table and changelog, beside the expected table if there is one. It fills its parent. */
export default function RunResults({ store, expected = [], concealed, onWatch, onGoTo }: Props): ReactElement {
  const run = useStore(store);
  const [choice, setChoice] = useState<{ runId: number; index: number }>();
  const [beside, setBeside] = useState<boolean>();
  const latest = run.results.findLast((result) => result.columns) ?? run.results.at(-1);
  const result = (choice?.runId === run.runId && run.results.find(({ index }) => index === choice.index)) || latest;
  const columns = result?.columns;
  const text = textOf(result);
  const settled = columns && (run.status === 'caught-up' || run.status === 'finished');
  const empty = isActive(run.status) && result === run.results.at(-1) ? 'No rows yet.' : 'No rows.';
  const compared = expected.length > 0;
  const sideBySide = beside ?? (compared || (columns?.length ?? 0) <= 3);
  const layoutLabel = sideBySide ? 'Give each table the full width' : 'Put the tables side by side';
  const layoutButton = (
    <button
      className="btn btn-quiet -mr-2 size-6 px-0 @max-xl:hidden"
      aria-label={layoutLabel}
      title={layoutLabel}
      onClick={() => setBeside(!sideBySide)}
    >
      {sideBySide ? <Rows2 /> : <Columns2 />}
    </button>
  );

  return (
    <div className="@container flex h-full flex-col gap-2 p-2">
      {run.results.length > 1 && (
        <StatementList
          results={run.results}
          status={run.status}
          selected={result}
          onSelect={(index) => setChoice({ runId: run.runId, index })}
        />
      )}
      <RunMessages run={run} result={result} onGoTo={onGoTo} />
      {text && <TextResult text={text} />}
      <div
        className={clsx(
          'grid flex-1 auto-rows-[minmax(9rem,1fr)] grid-cols-1 gap-2 pb-px',
          compared || !sideBySide ? 'min-h-74' : 'min-h-36',
          sideBySide && '@xl:grid-cols-2',
          (text || (run.error && !columns && !compared)) && 'hidden',
        )}
      >
        <Panel
          title="Live table"
          note={columns && tally(result.rows.length, result.droppedRows, 'row')}
          aside={layoutButton}
        >
          {columns ? (
            <LiveGrid key={`${run.runId}:${result.index}`} columns={columns} rows={result.rows} empty={empty} />
          ) : (
            <Placeholder>{outcomeOf(run, result)}</Placeholder>
          )}
        </Panel>
        <ExpectedPanel
          expected={expected}
          concealed={concealed}
          actual={settled ? result.rows : undefined}
          onWatch={onWatch}
        />
        <Panel
          title="Changelog"
          note={columns && tally(result.changes.length, result.droppedChanges, 'change')}
          aside={<Watermark result={result} />}
          className={clsx(compared && sideBySide && '@xl:col-span-2')}
        >
          {columns ? (
            <ChangelogGrid
              key={`${run.runId}:${result.index}`}
              columns={columns}
              changes={result.changes}
              dropped={result.droppedChanges}
              empty={empty}
            />
          ) : (
            <Placeholder>Each change that Flink sends is listed here, with its row kind.</Placeholder>
          )}
        </Panel>
      </div>
    </div>
  );
}
