import { useState, type ReactNode } from 'react';
import { counted } from '../../model/words';
import { downloadTemplate, exportSchedule, exportWorkbook, savePlan } from '../../store/exporting';
import { importFile } from '../../store/importing';
import { useReadyOffline } from '../../store/offline';
import { clearStorage } from '../../store/storage';
import { useWork } from '../../store/work';
import { Icon } from '../common/Icon';
import { chooseFile, FILE_INPUT } from './fileInput';
import { loadWorkspace, openSample } from './onDemand';
import { PasteDialog } from './PasteDialog';

function MoreMenu(): ReactNode {
  const [pasting, setPasting] = useState(false);
  const readyOffline = useReadyOffline();
  const items = {
    'Open a saved plan': chooseFile,
    'Paste cells': () => setPasting(true),
    'Download the template': downloadTemplate,
    'Load the sample': openSample,
    'Clear stored data': () => void clearStorage(),
  };
  return (
    <>
      <button className="button quiet more" popoverTarget="more">
        More <Icon name="down" />
      </button>
      <div id="more" popover="auto" className="menu">
        {Object.entries(items).map(([label, run]) => (
          <button key={label} popoverTarget="more" popoverTargetAction="hide" onClick={run}>
            {label}
          </button>
        ))}
        <a href="./licences.txt" target="_blank">
          Licence notices
        </a>
        <p className="muted small">{readyOffline ? 'Ready to work offline' : 'Needs a connection to open'}</p>
      </div>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}

export function Header({ hasPlan }: { hasPlan: boolean }): ReactNode {
  const portfolio = useWork(({ work }) => work?.portfolio);
  return (
    <header className="header">
      <div className="identity">
        <img src="./icon.svg" alt="" width={26} height={26} />
        <h1>Torreya</h1>
        {portfolio && (
          <p className="source muted" title={portfolio.name}>
            <span className="clipped">{portfolio.name}</span>
            <span> · {counted(portfolio.projects.length, 'project')}</span>
          </p>
        )}
      </div>
      <div className="header-actions">
        <label className="button upload">
          Upload spreadsheet
          <input
            id={FILE_INPUT}
            className="visually-hidden"
            type="file"
            onClick={loadWorkspace}
            onChange={({ target }) => {
              if (target.files?.[0]) void importFile(target.files[0]);
              // So that choosing the same file again, once mended, is noticed.
              target.value = '';
            }}
          />
        </label>
        {portfolio && (
          <button className="button" onClick={savePlan}>
            Save plan
          </button>
        )}
        {hasPlan && (
          <>
            <button className="button" onClick={() => void exportWorkbook()}>
              Export workbook
            </button>
            <button className="button primary" onClick={() => void exportSchedule()}>
              Export schedule (CSV)
            </button>
          </>
        )}
      </div>
      <MoreMenu />
    </header>
  );
}
