//! The authorities are loaded once for each position of the change log.

use std::sync::Arc;

use bmj_catalog::{Backup, Catalog, Request};
use bmj_model::{Account, Authorities, Edit, Volume};

use crate::support::TestCatalog;

async fn cached(catalog: &Catalog) -> Arc<Authorities> {
    let mut snapshot = catalog.snapshot().await.unwrap();
    let cached = catalog.authorities_at(&mut snapshot).await.unwrap();
    assert_eq!(*cached, snapshot.authorities().await.unwrap());
    cached
}

fn add_volume(number: u32) -> Edit {
    Edit::AddVolume(
        Volume {
            number,
            ..Volume::default()
        },
        Vec::new(),
    )
}

#[tokio::test]
async fn one_copy_is_shared_until_a_change_commits() {
    let catalog = TestCatalog::new("cache_shared").await;
    let first = cached(&catalog.0).await;
    let request = Request {
        editor: &Account::default(),
        edit: add_volume(8),
        seen: None,
    };
    catalog.0.dry_run(request).await.unwrap();
    assert!(Arc::ptr_eq(&first, &cached(&catalog.0.clone()).await));

    let mut earlier = catalog.0.snapshot().await.unwrap();
    let other_process = Catalog::open(catalog.0.database()).await.unwrap();
    TestCatalog(other_process.starting_drafts())
        .edit(add_volume(9))
        .await;
    assert!(cached(&catalog.0).await.volumes.keys().eq(&[2, 3, 9]));
    assert_eq!(catalog.0.authorities_at(&mut earlier).await.unwrap(), first);

    let mut now = catalog.0.snapshot().await.unwrap();
    let published = catalog.0.published_authorities_at(&mut now).await.unwrap();
    assert!(published.volumes.keys().eq(&[2, 3]));
    assert!(Arc::ptr_eq(
        &published,
        &catalog.0.published_authorities_at(&mut now).await.unwrap()
    ));
}

#[tokio::test]
async fn a_restore_is_noticed_though_the_last_action_has_the_same_number() {
    let catalog = TestCatalog::new("cache_restored").await;
    let (database, mut backup) = (catalog.0.database(), Vec::new());
    database.back_up(&mut backup).await.unwrap();
    let action = catalog.edit(add_volume(8)).await.action;
    assert!(cached(&catalog.0).await.volumes.keys().eq(&[2, 3, 8]));
    database
        .restore(Backup::open(&backup[..]).unwrap(), action.unwrap())
        .await
        .unwrap();
    assert_eq!(catalog.edit(add_volume(9)).await.action, action);
    assert!(cached(&catalog.0).await.volumes.keys().eq(&[2, 3, 9]));
}

#[tokio::test]
async fn a_batch_of_joins_sees_its_own_earlier_joins() {
    let catalog = TestCatalog::new("cache_joins").await;
    let pairs = [["А", "Б"], ["В", "Г"], ["Б", "Г"], ["В", "А"]];
    let pairs = pairs.map(|pair| pair.map(|initial| format!("Ридов, {initial}.")));
    catalog.edit(Edit::JoinPairs(pairs.into())).await;
    let person = cached(&catalog.0).await.person_or_form("Ридов, Г.");
    assert_eq!(person.name, "Ридов, А.");
    assert_eq!(person.aliases, ["Ридов, Б.", "Ридов, В.", "Ридов, Г."]);
}
