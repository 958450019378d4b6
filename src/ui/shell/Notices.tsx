import { useState, type ReactNode } from 'react';
import { counted, inSentence, withoutOverrides } from '../../model/words';
import { cancelImport, useImport } from '../../store/upload/importing';
import { dismiss, useNotices, type Notice, type Topic } from '../../store/notices';
import { Icon } from '../common/Icon';
import { Progress } from '../common/Progress';

function NoticeBar({
  topic,
  notice: { tone, text, details = [], actions },
}: {
  topic: Topic;
  notice: Notice;
}): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  return (
    <div className={`notice callout ${tone}`} role={tone === 'info' ? 'status' : 'alert'}>
      <div>
        {withoutOverrides(text)}{' '}
        {details.length > 0 && (
          <button className="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            {counted(details.length, 'note')}
          </button>
        )}
        {actions?.map(({ label, run }) => (
          <button
            key={label}
            className="link"
            onClick={() => {
              if (topic === 'solver') dismiss(topic);
              run();
            }}
          >
            {label}
          </button>
        ))}
        <ul hidden={!unfolded}>
          {details.map((detail, k) => (
            <li key={k}>{withoutOverrides(detail)}</li>
          ))}
        </ul>
      </div>
      {topic !== 'storage' && (
        <button className="notice-close" aria-label="Dismiss this message" onClick={() => dismiss(topic)}>
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}

export function Notices(): ReactNode {
  const notices = Object.entries(useNotices()) as [Topic, Notice | undefined][];
  const reading = useImport((state) => (state.underReview ? undefined : state.reading));
  return (
    <div className="notices">
      {reading !== undefined && (
        <div className="callout" role="status">
          <Progress label={`Reading ${inSentence(reading)}…`} stopLabel="Cancel" onStop={cancelImport} />
        </div>
      )}
      {notices.map(
        ([topic, notice]) => notice && <NoticeBar key={topic + notice.text} topic={topic} notice={notice} />,
      )}
    </div>
  );
}
