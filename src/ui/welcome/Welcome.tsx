import { useState, type ReactNode } from 'react';
import { downloadLinkedTemplate, downloadTemplate } from '../../store/exporting';
import { FigureTable } from '../common/FigureTable';
import { chooseFile } from '../shell/fileInput';
import { openLinkedSample, openSample } from '../shell/onDemand';
import { PasteProjects } from '../shell/PasteProjects';
import './welcome.css';

const EXAMPLE_HEAD = ['Project', 'Benefit', 'Uniqueness', 'Feasibility', 'Year 1', 'Year 2', 'Year 3'];
const EXAMPLE_ROWS = [
  ['Dune lupine', '0.9', '0.67', '0.8', '12,500', '8,000', '1,250'],
  ['Marsh skink', '0.6', '1', '0.45', '30,250', '21,000', ''],
];

const COLUMNS = {
  Benefit: 'What success is worth, on any scale you like, or in a unit such as acres.',
  Uniqueness: 'How distinct the species is from its relatives, from 0 to 1.',
  Feasibility: 'The chance that the project succeeds, from 0 to 1.',
  'Year 1, Year 2…': 'What the project costs in each of its own years.',
};

export function Welcome(): ReactNode {
  const [pasting, setPasting] = useState(false);
  return (
    <div className="welcome">
      <section className="pitch stack">
        <h2>Get the most conservation from the money you have</h2>
        <p className="muted">
          Upload your recovery projects and drag the funds. Torreya shows which projects to fund, when to
          start each, what every year costs and what more money would buy.
        </p>
        <div className="row">
          <button className="button primary large" onClick={chooseFile}>
            Choose a spreadsheet
          </button>
          <button className="button large" onClick={openSample}>
            Try the sample
          </button>
        </div>
        <p className="muted small">
          Or drop a file on this page, or{' '}
          <button className="link" onClick={() => setPasting(true)}>
            paste cells
          </button>
          . The sample has 60 invented projects. For shared costs, try{' '}
          <button className="link" onClick={openLinkedSample}>
            a linked sample
          </button>
          .
          <br />
          No account, no server: your data never leaves this browser.
        </p>
      </section>
      <section className="card stack">
        <h2>Your sheet needs one row per project</h2>
        <FigureTable label="An example sheet" head={EXAMPLE_HEAD} rows={EXAMPLE_ROWS} className="example" />
        <dl className="columns small">
          {Object.entries(COLUMNS).map(([name, meaning]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd className="muted">{meaning}</dd>
            </div>
          ))}
        </dl>
        <p className="small">
          <span className="muted">
            Excel, LibreOffice and CSV files all work, with titles, totals and extra columns left in.
          </span>{' '}
          <button className="link" onClick={downloadTemplate}>
            Download a blank template
          </button>
          <span className="muted"> or </span>
          <button className="link" onClick={downloadLinkedTemplate}>
            a linked template
          </button>
        </p>
      </section>
      {pasting && <PasteProjects onClose={() => setPasting(false)} />}
    </div>
  );
}
