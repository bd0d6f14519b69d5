const STORAGE_KEY = 'theme';

let current = $state(
  localStorage.getItem(STORAGE_KEY) ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'),
);

const apply = (): void => document.documentElement.setAttribute('data-theme', current);
apply();

export const theme = {
  get name(): string {
    return current;
  },
  toggle(): void {
    current = current === 'dark' ? 'light' : 'dark';
    localStorage.setItem(STORAGE_KEY, current);
    apply();
  },
};
