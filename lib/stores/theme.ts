import { useSyncExternalStore } from 'react';
import { currentTheme, watchTheme, type Theme } from '@/lib/client/theme';

export function useTheme(): Theme {
  return useSyncExternalStore(watchTheme, currentTheme, () => 'light');
}
