import type { ReactNode } from 'react';
import { inSentence, withoutOverrides } from '../../model/words';
import { cancelImport, useImport } from '../../store/importing';
import { dismiss, useNotices, type Notice, type Topic } from '../../store/notices';
import { Icon } from '../common/Icon';
import { Progress } from '../common/Progress';

function NoticeBar({ topic, notice }: { topic: Topic; notice: Notice }): ReactNode {
  return (
    <div className={`notice callout ${notice.tone}`} role={notice.tone === 'info' ? 'status' : 'alert'}>
      <p>
        {withoutOverrides(notice.text)}{' '}
        <span className="muted">{withoutOverrides(notice.details?.join(' ') ?? '')}</span>
        {notice.actions?.map(({ label, run }) => (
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
      </p>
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
      {notices.map(([topic, notice]) => notice && <NoticeBar key={topic} topic={topic} notice={notice} />)}
    </div>
  );
}
