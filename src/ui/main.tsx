import { createRoot } from 'react-dom/client';
import './base.css';
import './fonts.css';
import { acceptDrops } from './problem/drop-anywhere.ts';
import { App } from './shell/App.tsx';
import { applyTheme } from './shell/theme.ts';
import { followAddress } from './store/place.ts';
import './theme.css';

applyTheme();
followAddress();
acceptDrops();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
