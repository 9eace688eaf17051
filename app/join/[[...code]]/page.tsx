import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { JoinForm } from '@/components/room/JoinForm';

export const metadata: Metadata = { title: 'Join a room' };

/** It looks the same for any code, so that it tells a guesser nothing. */
export default async function JoinPage({ params }: { params: Promise<{ code?: string[] }> }): Promise<ReactElement> {
  return (
    <div className="mx-auto max-w-md px-5 py-14">
      <h1 className="mb-6 text-4xl font-semibold tracking-tight">Join a room</h1>
      <div className="card p-6">
        <JoinForm code={(await params).code?.[0]} />
      </div>
    </div>
  );
}
