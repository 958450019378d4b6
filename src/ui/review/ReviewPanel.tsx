import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { cancelImport } from '../../store/upload/importing';
import { reportMissingPart } from '../../store/notices';

/** Most files need no review, so its code is fetched when one does. `React.lazy` would hold it back for 300 ms. */
export function ReviewPanel(): ReactNode {
  const [{ ImportSteps }, setLoaded] = useState<{ ImportSteps?: ComponentType }>({});
  useEffect(() => {
    import('./ImportSteps').then(setLoaded, () => {
      cancelImport();
      reportMissingPart();
    });
  }, []);
  return ImportSteps ? <ImportSteps /> : <div aria-busy="true" />;
}
