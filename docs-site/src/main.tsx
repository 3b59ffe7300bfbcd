import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'filtertabular/style.css';
// It takes in the stylesheets of the other packages.
import 'reactabular-grid/style.css';
import { Site } from './shell/site';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/table.css';
import './styles/code.css';
import './styles/csv.css';
import './styles/manual.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Site />
  </StrictMode>,
);
