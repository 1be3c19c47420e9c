use bmj_model::{Done, Edit, Subject};

use crate::support::{Desk, id};

fn clashes(done: Done) -> Vec<String> {
    done.clashes
        .iter()
        .map(|clash| format!("{} {} {}", clash.subject.word(), clash.key, clash.fields.join(",")).trim().to_owned())
        .collect()
}

#[tokio::test]
async fn an_undo_keeps_later_edits_and_names_those_that_clash() {
    let desk = Desk::new("clash").await;
    let first = desk.change("2/110", |record| (record.title, record.pages) = ("Прв".into(), "1".into())).await;
    desk.change("2/110", |record| (record.title, record.issue) = ("Втор".into(), "9".into())).await;
    assert_eq!(clashes(desk.edit(Edit::Undo(first)).await), ["record 2/110 title"]);
    let record = desk.record("2/110").await;
    assert_eq!([record.title, record.pages, record.issue], ["Втор", "45–47", "9"]);
}

#[tokio::test]
async fn undoing_an_import_leaves_a_corrected_record_with_its_volume_and_class() {
    let desk = Desk::new("undo_import").await;
    desk.change("3/1031", |record| record.pages = "553".into()).await;
    let undone = desk.edit(Edit::Undo(2)).await;
    let action = undone.action.unwrap();
    assert_eq!(clashes(undone), ["record 3/1031", "class 3/2", "class 3/2.1", "volume 3"]);
    assert_eq!(desk.state().await.1.len(), 11);
    desk.edit(Edit::Undo(action)).await;
    assert_eq!(desk.state().await.1.len(), 17);
}

#[tokio::test]
async fn any_version_can_be_restored_a_deleted_record_too() {
    let desk = Desk::new("restore").await;
    let printed = desk.record("2/1107").await;
    desk.change("2/1107", |record| record.reviews.clear()).await;
    desk.edit(Edit::DeleteRecord(id("2/1107"))).await;
    desk.edit(Edit::Restore { subject: Subject::Record, key: "2/1107".into(), action: 1 }).await;
    assert!(desk.state().await.1.contains(&printed));
    let history = desk.0.history_of(Subject::Record, "2/1107").await.unwrap();
    let steps: Vec<_> = history.iter().map(|(action, _)| format!("{} {}", action.actor, action.summary.key)).collect();
    assert_eq!(steps, ["ana action-restore", "ana action-delete-record", "ana action-save-record", " action-import"]);
}
