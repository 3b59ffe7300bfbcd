// Catalogue, Stock and Workshop are written as Reactabular's users wrote them: classes, redux's compose,
// lodash's orderBy and cloneDeep, and nothing that only Rowpipe has.
import React from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import 'sortabular/style.css';
import 'treetabular/style.css';
import Catalogue from './catalogue.jsx';
import DataSet from './data-set.jsx';
import LongList from './long-list.jsx';
import Orders from './orders.jsx';
import Sheet from './sheet.jsx';
import Stock from './stock.jsx';
import Wide from './wide.jsx';
import Workshop from './workshop.jsx';

const App = {
  '#catalogue': Catalogue,
  '#data-set': DataSet,
  '#long-list': LongList,
  '#orders': Orders,
  '#sheet': Sheet,
  '#stock': Stock,
  '#wide': Wide,
  '#workshop': Workshop,
}[location.hash];

// For the browsers whose drivers do not report the console.
window.complaints = [];
window.addEventListener('error', ({ message }) => window.complaints.push(message));
for (const method of ['error', 'warn']) {
  const print = console[method];
  console[method] = (...parts) => {
    window.complaints.push(parts.join(' '));
    print(...parts);
  };
}

document.body.dataset.react = React.version;
const root = document.getElementById('root');
// Strict mode runs effects twice, which hides faults in their order. So one application goes without.
const Mode = App === DataSet ? React.Fragment : React.StrictMode;
const app = (
  <Mode>
    <App />
  </Mode>
);

if (location.search.includes('hydrate')) {
  root.innerHTML = renderToString(app);
  hydrateRoot(root, app);
} else {
  createRoot(root).render(app);
}
