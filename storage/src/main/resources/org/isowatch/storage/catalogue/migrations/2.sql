-- An event that was found in data which came after it was over.
ALTER TABLE event ADD COLUMN late INTEGER NOT NULL DEFAULT 0;
