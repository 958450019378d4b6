import { useState, type ReactNode } from 'react';
import { inSentence } from '../../model/words';
import {
  downloadLinkedTemplate,
  downloadTemplate,
  exportSchedule,
  exportWorkbook,
  savePlan,
} from '../../store/exporting';
import { checkColumns, importFiles } from '../../store/upload/importing';
import { useReadyOffline } from '../../store/offline';
import { clearStorage } from '../../store/storage/storage';
import { useWork } from '../../store/work';
import { Menu } from '../common/Menu';
import { UploadInput } from '../common/UploadInput';
import { chooseFile, FILE_INPUT } from './fileInput';
import { History } from './History';
import { openLinkedSample, openSample, prepareForUpload } from './onDemand';
import { PasteProjects } from './PasteProjects';
import { Tabs } from './Tabs';

function MoreMenu({ hasWork, hasPlan }: { hasWork: boolean; hasPlan: boolean }): ReactNode {
  const [pasting, setPasting] = useState(false);
  const readyOffline = useReadyOffline();
  const items = {
    ...(hasWork && { 'Save plan': savePlan }),
    ...(hasPlan && { 'Export workbook': () => void exportWorkbook() }),
    ...(hasWork && { 'Check the columns': () => void checkColumns() }),
    'Open a saved plan': chooseFile,
    'Paste cells': () => setPasting(true),
    'Download the template': downloadTemplate,
    'Download the linked template': downloadLinkedTemplate,
    'Load the sample': openSample,
    'Load the linked sample': openLinkedSample,
    'Clear stored data': () => void clearStorage(),
  };
  return (
    <>
      <Menu label="More">
        {Object.entries(items).map(([label, run]) => (
          <button key={label} onClick={run}>
            {label}
          </button>
        ))}
        <a href="./licences.txt" target="_blank">
          Licence notices
        </a>
        <p className="muted small">{readyOffline ? 'Ready to work offline' : 'Needs a connection to open'}</p>
      </Menu>
      {pasting && <PasteProjects onClose={() => setPasting(false)} />}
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
          <p className="source muted clipped" title={portfolio.name}>
            {inSentence(portfolio.name)}
          </p>
        )}
        {portfolio && (
          <label
            className="link upload small"
            title="Read a newer version of the sheet, and keep your plan's settings and history"
          >
            Update
            <UploadInput
              onClick={prepareForUpload}
              onFiles={(files) => importFiles(files, { updates: true })}
              aria-label="Update from a spreadsheet"
            />
          </label>
        )}
      </div>
      {hasPlan && <Tabs />}
      {hasPlan && <History />}
      <div className="header-actions">
        <label className="button upload">
          Upload spreadsheet
          <UploadInput onClick={prepareForUpload} id={FILE_INPUT} onFiles={importFiles} />
        </label>
        {hasPlan && (
          <button className="button primary" onClick={() => void exportSchedule()}>
            Export schedule (CSV)
          </button>
        )}
      </div>
      <MoreMenu hasWork={portfolio !== undefined} hasPlan={hasPlan} />
    </header>
  );
}
