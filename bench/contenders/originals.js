import orderBy from 'lodash/orderBy.js';
import search from 'original-searchtabular';
import sort from 'original-sortabular';
import tree from 'original-treetabular';
import { pipeline } from './pipeline.js';

export default pipeline({ search, sort, tree, sortOptions: { sort: orderBy } });
