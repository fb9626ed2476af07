// The page's parts share three things, and tell each other of changes through base/events.js: the view (base/view.js),
// the open files (files/store.js) and the latest papers (paper/rendering.js). The source text is the only model of a
// design: the palette, the panel and the paper all edit that, so one undo serves them all.

import { attempt } from './base/actions.js';
import { emit } from './base/events.js';
import { ask, server } from './base/server.js';
import { restoreView } from './base/view.js';
import { setUpChoice } from './design/choice.js';
import { setUpDataNames } from './design/data-names.js';
import { setUpInspector } from './design/inspector.js';
import { setUpPalette } from './design/palette.js';
import { setUpSampleOffer } from './design/sample-offer.js';
import { setUpFileList } from './files/file-list.js';
import { keepFollowing } from './files/following.js';
import { refreshListing } from './files/listing.js';
import { openTemplate, reopen, setUpOpening } from './files/opening.js';
import { recoverUnsaved, setUpSaving } from './files/saving.js';
import { load } from './files/store.js';
import { setUpUploads } from './files/uploads.js';
import { setUpGallery } from './gallery.js';
import { setUpColumns } from './paper/columns.js';
import { setUpPrinting } from './paper/printing.js';
import { setUpRendering } from './paper/rendering.js';
import { setUpViewBar } from './paper/view-bar.js';
import { setUpEditor } from './source/editor.js';
import { setUpNotices } from './source/notices.js';
import { setUpProblems } from './source/problems.js';
import { setUpTabs } from './source/tabs.js';
import { setUpUndo } from './source/undo.js';

attempt(async () => {
  Object.assign(server, await ask('start'));
  const isReload = restoreView();
  recoverUnsaved();
  await refreshListing();
  if (isReload) await reopen();
  else if (server.template && await load(server.template).catch(() => null)) await openTemplate(server.template);

  [setUpOpening, setUpGallery, setUpFileList, setUpSaving, setUpUploads,
    setUpEditor, setUpTabs, setUpNotices, setUpProblems, setUpUndo,
    setUpRendering, setUpColumns, setUpViewBar, setUpPrinting,
    setUpChoice, setUpInspector, setUpPalette, setUpDataNames, setUpSampleOffer].forEach((setUp) => setUp());
  emit('view', 'files', 'listing', 'chosen');
  keepFollowing();
});
