import './theme.css';
import './base.css';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { acceptDrops } from './problem/drop-anywhere.ts';
import { applyTheme } from './shell/theme.ts';
import { followAddress } from './store/place.ts';

applyTheme();
followAddress();
acceptDrops();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
