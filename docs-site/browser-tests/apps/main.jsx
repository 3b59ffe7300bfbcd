// But for Orders, these are written as Reactabular's users wrote them: classes, redux's compose,
// lodash's orderBy and cloneDeep, and nothing that only Rowpipe has.
import React from 'react';
import { createRoot } from 'react-dom/client';
import 'sortabular/style.css';
import 'treetabular/style.css';
import Catalogue from './catalogue.jsx';
import Orders from './orders.jsx';
import Stock from './stock.jsx';
import Workshop from './workshop.jsx';

const App = { '#catalogue': Catalogue, '#orders': Orders, '#stock': Stock, '#workshop': Workshop }[
  location.hash
];

document.body.dataset.react = React.version;
createRoot(document.getElementById('root')).render(
  <React.StrictMode>
    <App />
  </React.StrictMode>,
);
