import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { Projector } from '@/components/room/Projector';

export const metadata: Metadata = { title: 'Projector' };

export default async function ProjectorPage({ params }: { params: Promise<{ code: string }> }): Promise<ReactElement> {
  return <Projector code={(await params).code} />;
}
