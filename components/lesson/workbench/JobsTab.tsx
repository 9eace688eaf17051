'use client';

import clsx from 'clsx';
import { Square } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Placeholder } from '@/components/results/Panel';
import { Message } from '@/components/ui/Message';
import { errorMessage, request } from '@/lib/client/api';
import { isLive, type Job } from '@/lib/client/jobs';
import { oneLine } from '@/lib/client/words';
import { useWorkbench } from '@/lib/stores/workbench';

function JobCard({ job }: { job: Job }): ReactElement {
  const touch = useWorkbench((state) => state.touch);
  const [stopping, setStopping] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const stop = async (): Promise<void> => {
    setStopping(true);
    await request(`/api/jobs/${job.id}`, { method: 'DELETE' }).catch((error: unknown) =>
      setRefusal(errorMessage(error)),
    );
    setStopping(false);
    touch();
  };
  const route = [job.reads, job.writes].filter((names) => names.length > 0).map((names) => names.join(', '));
  const problem = refusal ?? job.error;
  return (
    <li className="card space-y-1.5 rounded-lg px-3 py-2">
      <div className="flex min-h-8 items-center gap-2">
        <span className={clsx('chip', job.status === 'FAILED' ? 'tone-bad' : isLive(job) && 'tone-info')}>
          {job.status}
        </span>
        <span className="truncate font-mono text-xs font-semibold">{route.join(' → ')}</span>
        <span className="ml-auto font-mono text-[11px] text-muted">{job.id.slice(0, 8)}</span>
        {isLive(job) && (
          <button className="btn" disabled={stopping} onClick={stop}>
            <Square /> Stop job
          </button>
        )}
      </div>
      <details className="font-mono text-xs text-soft">
        <summary className="truncate">{oneLine(job.sql)}</summary>
        <pre className="mt-2 rounded-md bg-sunken p-3 whitespace-pre-wrap">{job.sql}</pre>
      </details>
      {problem && <Message tone="bad">{problem}</Message>}
    </li>
  );
}

export default function JobsTab({ jobs, error }: { jobs?: Job[]; error?: string }): ReactElement {
  if (!jobs?.length)
    return (
      <div className="flex h-full">
        <Placeholder>
          {error ??
            'This lesson has no jobs. An INSERT that reads a stream runs on as a job, and is listed here until you stop it.'}
        </Placeholder>
      </div>
    );
  return (
    <ul aria-label="Jobs" className="space-y-2 p-2">
      {[...jobs.filter(isLive), ...jobs.filter((job) => !isLive(job))].map((job) => (
        <JobCard key={job.id} job={job} />
      ))}
    </ul>
  );
}
