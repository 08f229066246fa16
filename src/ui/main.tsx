import './theme.css';
import './base.css';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { applyTheme } from './shell/theme.ts';
import { followAddress } from './store/place.ts';

applyTheme();
followAddress();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
