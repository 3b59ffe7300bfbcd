module.exports = require('./test/jest-projects.js').slow;
