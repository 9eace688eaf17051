import { useSyncExternalStore } from 'react';

const never = (): (() => void) => () => undefined;

/** On slow Wi-Fi a form is in view well before its code, and sending it then would only reload the page. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
