import { create } from 'zustand';
import { stored } from '../storage.ts';

type Theme = 'system' | 'light' | 'dark';

const saved = stored(
  'theme',
  1,
  (data): data is Theme => data === 'system' || data === 'light' || data === 'dark',
);
const systemDark = matchMedia('(prefers-color-scheme: dark)');

export const useDark = create<boolean>(() => systemDark.matches);

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useDark.setState(theme === 'system' ? systemDark.matches : theme === 'dark');
}

/** Choosing what the system has anyway goes back to following the system. */
export function setDark(dark: boolean): void {
  const theme = dark === systemDark.matches ? 'system' : dark ? 'dark' : 'light';
  saved.save(theme);
  show(theme);
}

export function applyTheme(): void {
  const showSaved = (): void => show(saved.load().value ?? 'system');
  showSaved();
  systemDark.addEventListener('change', showSaved);
}
