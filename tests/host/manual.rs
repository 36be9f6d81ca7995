//! The links of the manual. The tests of the command and of the cells check its examples.

use std::path::Path;

use crate::support::library::root;
use crate::support::*;

#[test]
fn every_link_leads_to_a_file_and_every_page_is_linked() {
    let readme = read("README.md");
    let pages = root().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().file_name());
    let pages: Vec<_> = pages.map(|name| format!("docs/{}", name.display())).collect();
    assert_eq!(pages.iter().find(|page| !readme.contains(&format!("({page})"))), None);
    for page in pages
        .iter()
        .map(String::as_str)
        .chain(["README.md", "CHANGELOG.md"])
        .filter(|page| page.ends_with(".md"))
    {
        for link in read(page).split("](").skip(1) {
            let file = link.split([')', '#']).next().unwrap();
            assert!(
                root().join(Path::new(page).parent().unwrap()).join(file).exists(),
                "{page}: {file}"
            );
        }
    }
}
