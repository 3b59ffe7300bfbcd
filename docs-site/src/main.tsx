import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'filtertabular/style.css';
import 'pagetabular/style.css';
import 'react-edit/style.css';
import 'reactabular-columns/style.css';
import 'reactabular-dnd/style.css';
import 'reactabular-virtual/style.css';
import 'sortabular/style.css';
import 'treetabular/style.css';
import { Site } from './shell/site';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/table.css';
import './styles/code.css';
import './styles/csv.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Site />
  </StrictMode>,
);
