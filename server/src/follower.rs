//! Keeps the search index up to date with the catalogue, whichever process changes the catalogue.

use std::panic::AssertUnwindSafe;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use bmj_catalog::{Catalog, Snapshot};
use bmj_model::{Authorities, EntityKind, Record, RecordId, Revision};
use bmj_search::{Index, IndexDirectory, Update};
use futures_util::{FutureExt, Stream, TryStreamExt};
use tokio::sync::{Mutex, watch};

/// How often the change log is checked when no notification arrives.
const POLL_INTERVAL: Duration = Duration::from_millis(500);

/// If this many revisions come together with a publication, its records are simply indexed again.
const MOST_REVISIONS_CHECKED: usize = 1_000;

/// The current index, which is `None` until the index has caught up for the first time.
pub type Latest = watch::Receiver<Option<Arc<Index>>>;

async fn put_all(
    update: &mut Update,
    changes: impl Stream<Item = bmj_catalog::Result<(RecordId, Option<Record>)>>,
) -> Result<()> {
    let mut changes = pin!(changes);
    while let Some((id, record)) = changes.try_next().await? {
        update.put(id, record.as_ref())?;
    }
    Ok(())
}

/// Volumes that have just been published, and that the drafts' index still has exactly as they are.
struct Publication {
    drafts: Arc<Index>,
    /// All other volumes, whose changes are read from the catalogue as usual.
    others: Vec<u32>,
}

/// Gives the update everything that has changed after the action `since`.
async fn put_changes(
    update: &mut Update,
    snapshot: &mut Snapshot,
    since: i64,
    publication: Option<&Publication>,
) -> Result<()> {
    let Some(Publication { drafts, others }) = publication else {
        return put_all(update, snapshot.changes_since(since)).await;
    };
    put_all(update, snapshot.changes_in(others, since)).await?;
    Ok(update.move_published(drafts)?)
}

/// Whether the revision cannot have changed what is indexed of these volumes' records.
fn leaves_alone(revision: &Revision, volumes: &[u32]) -> bool {
    use EntityKind::{Account, Concept, Dismissal, Record, Site, Volume};
    match revision.subject {
        Record => (revision.key.parse()).is_ok_and(|id: RecordId| !volumes.contains(&id.volume)),
        // A volume that was removed is in no list of volumes, so its records would stay indexed.
        Volume => revision.after.is_some(),
        subject => matches!(subject, Account | Concept | Dismissal | Site),
    }
}

pub struct Follower {
    catalog: Catalog,
    folder: IndexDirectory,
    latest: watch::Sender<Option<Arc<Index>>>,
    /// The index that editors search, which includes the drafts. The drafts are indexed only while
    /// this channel has a receiver.
    for_editors: watch::Sender<Option<Arc<Index>>>,
    drafts: Mutex<Option<Arc<Index>>>,
}

impl Follower {
    pub fn new(catalog: Catalog, folder: IndexDirectory) -> Follower {
        Follower {
            catalog,
            folder,
            latest: watch::Sender::new(None),
            for_editors: watch::Sender::new(None),
            drafts: Mutex::new(None),
        }
    }

    pub fn latest(&self) -> Latest {
        self.latest.subscribe()
    }

    pub fn latest_for_editors(&self) -> Latest {
        self.for_editors.subscribe()
    }

    /// Applies the new actions to the index, or rebuilds an index that cannot be updated. This
    /// blocks the calling thread.
    pub async fn catch_up(&self) -> Result<()> {
        let base = self.latest.borrow().clone();
        let base = base.filter(|index| self.folder.holds(index));
        // Tantivy panics on some damaged files.
        let outcome = AssertUnwindSafe(self.advance(base)).catch_unwind().await;
        outcome
            .unwrap_or(Err(bmj_search::Error::Damaged.into()))
            .inspect_err(|_| self.folder.sweep())
    }

    async fn advance(&self, mut base: Option<Arc<Index>>) -> Result<()> {
        if let Some(index) = &base
            && index.position == self.catalog.position().await?
            && (self.for_editors.is_closed()
                || self
                    .for_editors
                    .borrow()
                    .as_ref()
                    .is_some_and(|whole| whole.position == index.position))
        {
            return Ok(());
        }
        let mut snapshot = self.catalog.snapshot().await?;
        let authorities = self.catalog.authorities_at(&mut snapshot).await?;
        if base.is_none() {
            let opened = self
                .folder
                .open(Arc::new(authorities.for_published_records()));
            base = opened
                .inspect_err(|reason| tracing::info!(%reason, "building the index"))
                .ok()
                .map(Arc::new);
        }
        match base {
            Some(index) if index.position == snapshot.position => {
                self.latest.send_replace(Some(index.clone()));
                return self
                    .apply_to_drafts(&mut snapshot, &index, &authorities, None)
                    .await;
            }
            Some(index) if snapshot.has_passed(&index.position).await? => {
                match self.apply(&mut snapshot, Some(index), &authorities).await {
                    Err(error) if error.is::<bmj_search::Error>() => {
                        tracing::warn!(%error, "rebuilding the index")
                    }
                    outcome => return outcome,
                }
            }
            Some(_) => {
                tracing::info!("rebuilding the index, which is of another state of the database")
            }
            None => {}
        }
        self.apply(&mut snapshot, None, &authorities).await
    }

    async fn apply(
        &self,
        snapshot: &mut Snapshot,
        base: Option<Arc<Index>>,
        authorities: &Arc<Authorities>,
    ) -> Result<()> {
        let (since, position) = (
            base.as_ref().map_or(0, |index| index.position.action),
            snapshot.position.clone(),
        );
        let publication = match &base {
            Some(base) => self.publication(base, position.action, authorities).await?,
            None => None,
        };
        let mut update = self
            .folder
            .update(base, Arc::new(authorities.for_published_records()))?;
        put_changes(&mut update, snapshot, since, publication.as_ref()).await?;
        let index = Arc::new(update.commit(position)?);
        self.latest.send_replace(Some(index.clone()));
        self.apply_to_drafts(snapshot, &index, authorities, publication.as_ref())
            .await?;
        let settled = Arc::new(self.folder.settle(update, &index)?);
        self.latest.send_replace(Some(settled.clone()));
        self.publish_for_editors(&settled, self.drafts.lock().await.as_deref());
        Ok(())
    }

    /// Finds the volumes that were published between `base` and the action `last`. `None` means that there are none, or
    /// that their records must be indexed again.
    async fn publication(
        &self,
        base: &Index,
        last: i64,
        authorities: &Authorities,
    ) -> Result<Option<Publication>> {
        let drafts = self.drafts.lock().await.clone();
        let Some(drafts) = drafts.filter(|it| base.goes_with(it) && it.position == base.position)
        else {
            return Ok(None);
        };
        let published = drafts.published_in(authorities);
        // The drafts' index has what only editors may see of other drafts: their persons, and links to them.
        if published.is_empty()
            || !authorities.only_in_drafts.is_empty()
            || self.catalog.hides_drafts_in(&published).await?
        {
            return Ok(None);
        }
        let mut left = MOST_REVISIONS_CHECKED;
        for action in base.position.action + 1..=last {
            let revisions = self.catalog.revisions(action, 0, left).await?;
            left -= revisions.len();
            if left == 0 || !revisions.iter().all(|it| leaves_alone(it, &published)) {
                return Ok(None);
            }
        }
        let mut others = Vec::from_iter(authorities.volumes.keys().copied());
        others.retain(|volume| !published.contains(volume));
        Ok(Some(Publication { drafts, others }))
    }

    fn publish_for_editors(&self, published: &Arc<Index>, drafts: Option<&Index>) {
        let whole = drafts.map_or_else(
            || published.clone(),
            |drafts| Arc::new(published.with_drafts(drafts)),
        );
        self.for_editors.send_replace(Some(whole));
    }

    /// Updates the index of the drafts. The old one is taken out first, so that after a failure the
    /// drafts are indexed from scratch.
    async fn apply_to_drafts(
        &self,
        snapshot: &mut Snapshot,
        published: &Arc<Index>,
        authorities: &Arc<Authorities>,
        publication: Option<&Publication>,
    ) -> Result<()> {
        let (mut drafts, volumes) = (
            self.drafts.lock().await,
            Vec::from_iter(authorities.drafts()),
        );
        let base = drafts.take().filter(|base| published.goes_with(base));
        if volumes.is_empty() || self.for_editors.is_closed() {
            self.publish_for_editors(published, None);
            return Ok(());
        }
        let mut update = published.update_drafts(base.clone(), authorities.clone())?;
        match base {
            Some(base) => {
                put_changes(&mut update, snapshot, base.position.action, publication).await?
            }
            None => put_all(&mut update, snapshot.records_of(&volumes)).await?,
        }
        let index = update.commit(snapshot.position.clone())?;
        self.publish_for_editors(published, Some(&index));
        *drafts = Some(Arc::new(update.settle(&index)?));
        Ok(())
    }

    async fn follow_until_it_fails(&self, pause: &mut Duration) -> Result<()> {
        self.catalog.revive().await?;
        let mut listener = self.catalog.listen().await?;
        loop {
            self.catch_up().await?;
            *pause = POLL_INTERVAL / 4;
            listener.wait(POLL_INTERVAL).await?;
        }
    }

    /// Starts a thread that keeps the index up to date for as long as the process runs, and retries
    /// after any failure.
    pub fn start(self) {
        let runtime = tokio::runtime::Handle::current();
        std::thread::spawn(move || {
            runtime.block_on(async {
                let mut pause = POLL_INTERVAL / 4;
                while let Err(error) = self.follow_until_it_fails(&mut pause).await {
                    tracing::warn!(%error, "the index cannot follow the catalogue");
                    tokio::time::sleep(pause).await;
                    // Retries back off further after an index error, because a rebuild costs much
                    // more than checking whether the database is back.
                    pause = (2 * pause).min(if error.is::<bmj_search::Error>() {
                        20 * POLL_INTERVAL
                    } else {
                        2 * POLL_INTERVAL
                    });
                }
            });
        });
    }
}
